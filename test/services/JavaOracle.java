// Answers questions for java.test.ts with the JVM's own classes: one line in, one line out, fields URL-encoded.
import java.io.*;
import java.math.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.text.*;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.regex.*;

public class JavaOracle {
  static double number(String text) {
    return Double.parseDouble(text);
  }

  static Object boxed(String kind, String text) {
    return switch (kind) {
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "double" -> Double.valueOf(text);
      case "decimal" -> new BigDecimal(text);
      default -> text;
    };
  }

  static String matches(String regex, String text) {
    StringBuilder found = new StringBuilder();
    for (Matcher matcher = Pattern.compile(regex).matcher(text); matcher.find(); ) {
      found.append(matcher.start()).append(":").append(matcher.group()).append(";");
    }
    return found + " " + text.matches(regex) + " " + String.join("/", text.split(regex));
  }

  static Object decimal(String operation, BigDecimal x, BigDecimal y, MathContext context) {
    return switch (operation) {
      case "add" -> x.add(y, context);
      case "divide" -> x.divide(y, context);
      case "remainder" -> x.remainder(y);
      case "pow" -> x.pow(y.intValue() % 20, context);
      case "sqrt" -> x.sqrt(context);
      default -> x.hashCode();
    };
  }

  static SimpleDateFormat simpleFormat(String pattern, String zone) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
    format.setTimeZone(TimeZone.getTimeZone(zone));
    return format;
  }

  static ZonedDateTime zoned(String millis, String zone) {
    return Instant.ofEpochMilli(Long.parseLong(millis)).atZone(ZoneId.of(zone));
  }

  static Object answer(String[] q) throws Exception {
    return switch (q[0]) {
      case "double" -> number(q[1]);
      case "float" -> (float) number(q[1]);
      case "parseDouble" -> Double.doubleToLongBits(number(q[1]));
      case "parseInt" -> Integer.parseInt(q[1]);
      case "parseDecimal" -> new BigDecimal(q[1]);
      case "format" -> String.format(Locale.US, q[1], boxed(q[2], q[3]));
      case "regex" -> matches(q[1], q[2]);
      case "decimal" -> decimal(q[1], new BigDecimal(q[2]), new BigDecimal(q[3]),
          new MathContext(Integer.parseInt(q[4]), RoundingMode.valueOf(q[5])));
      case "decimalFormat" -> new DecimalFormat(q[1], new DecimalFormatSymbols(Locale.US)).format(number(q[2]));
      case "math" -> q.length == 3
          ? Math.class.getMethod(q[1], double.class).invoke(null, number(q[2]))
          : Math.class.getMethod(q[1], double.class, double.class).invoke(null, number(q[2]), number(q[3]));
      case "simpleFormat" -> simpleFormat(q[1], q[3]).format(new Date(Long.parseLong(q[2])));
      case "simpleParse" -> simpleFormat(q[1], q[3]).parse(q[2]).getTime();
      case "timeFormat" -> DateTimeFormatter.ofPattern(q[1], Locale.US).format(zoned(q[2], q[3]));
      case "timeParse" -> LocalDateTime.parse(q[2], DateTimeFormatter.ofPattern(q[1], Locale.US));
      case "timePlus" -> zoned(q[1], q[2]).plus(Long.parseLong(q[3]), ChronoUnit.valueOf(q[4]));
      case "timeUntil" -> zoned(q[1], q[3]).until(zoned(q[2], q[3]), ChronoUnit.valueOf(q[4]))
          + " " + Period.between(zoned(q[1], q[3]).toLocalDate(), zoned(q[2], q[3]).toLocalDate())
          + " " + Duration.between(zoned(q[1], q[3]), zoned(q[2], q[3]));
      default -> throw new Error(q[0]);
    };
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    StringBuilder output = new StringBuilder();
    for (String line; (line = input.readLine()) != null; ) {
      String[] question = line.split(" ", -1);
      Arrays.setAll(question, i -> URLDecoder.decode(question[i], StandardCharsets.UTF_8));
      Object answer;
      try {
        answer = answer(question);
      } catch (Exception thrown) {
        answer = thrown;
      }
      output.append(URLEncoder.encode(answer.toString(), StandardCharsets.UTF_8).replace("+", "%20")).append("\n");
    }
    System.out.print(output);
  }
}
