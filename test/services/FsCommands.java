import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FsShell;
import org.apache.hadoop.util.ToolRunner;

/** Runs each line of standard input as a `hadoop fs` command, all in one JVM. */
public class FsCommands {
  public static void main(String[] args) throws Exception {
    System.setErr(System.out);
    var lines = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = lines.readLine()) != null; ) {
      System.out.println("$ " + line);
      int status = ToolRunner.run(new Configuration(), new FsShell(), line.split(" "));
      System.out.println("[exit " + (status & 0xff) + "]");
    }
  }
}
