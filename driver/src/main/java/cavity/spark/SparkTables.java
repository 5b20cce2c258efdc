package cavity.spark;

import cavity.table.Column;
import cavity.table.Line;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Writes tables as Parquet through Spark SQL. */
final class SparkTables {
  /** More rows than this would not fit in the message that carries one task. */
  private static final int ROWS_PER_TASK = 50_000;

  private static final String PLACE = "place";

  private SparkTables() {}

  /** The folder must be new: no save mode that deletes is ever used. */
  static void write(JavaSparkContext context, Table table, String folder) {
    List<StructField> fields =
        new ArrayList<>(table.columns().stream().map(SparkTables::field).toList());
    fields.add(DataTypes.createStructField(PLACE, DataTypes.IntegerType, false));
    List<Row> rows = new ArrayList<>();
    for (Line line : table.lines()) {
      Object[] cells = new Object[fields.size()];
      Arrays.setAll(
          cells,
          i ->
              i < table.columns().size()
                  ? line.get(table.columns().get(i).name())
                  : Integer.valueOf(rows.size()));
      rows.add(RowFactory.create(cells));
    }
    int tasks = 1 + rows.size() / ROWS_PER_TASK;
    Dataset<Row> frame =
        SparkSession.builder()
            .getOrCreate()
            .createDataFrame(context.parallelize(rows, tasks), DataTypes.createStructType(fields));
    (tasks == 1 ? frame : frame.repartition(1).sortWithinPartitions(PLACE))
        .drop(PLACE)
        .write()
        .option("compression", "none") // Snappy would need a native library.
        .parquet(folder);
  }

  private static StructField field(Column column) {
    return DataTypes.createStructField(
        column.name(),
        switch (column.type()) {
          case TEXT -> DataTypes.StringType;
          case INTEGER -> DataTypes.IntegerType;
          case DOUBLE -> DataTypes.DoubleType;
        },
        true);
  }
}
