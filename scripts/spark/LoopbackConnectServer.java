import java.net.InetSocketAddress;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connect.service.SparkConnectService;
import org.sparkproject.connect.grpc.Server;
import org.sparkproject.connect.grpc.netty.NettyServerBuilder;

/** Spark 3.5's Connect service on one address. Its own launcher listens on every interface, with no setting for it. */
public class LoopbackConnectServer {
  public static void main(String[] args) throws Exception {
    SparkConf conf = SparkSession.builder().getOrCreate().sparkContext().getConf();
    InetSocketAddress address = new InetSocketAddress(
        conf.get("spark.connect.grpc.binding.address"), conf.getInt("spark.connect.grpc.binding.port", 15002));
    Server server = NettyServerBuilder.forAddress(address)
        .maxInboundMessageSize(128 << 20)
        .addService(new SparkConnectService(false))
        .build()
        .start();
    System.out.println("Spark Connect server started at " + address);
    server.awaitTermination();
  }
}
