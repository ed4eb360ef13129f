import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.spi.ToolProvider;

/** A Derby database of 600,000 tickets. It is put in a jar, where several JVMs can read it at once. */
public final class Helpdesk {
  public static void main(String[] args) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:derby:helpdesk;create=true")) {
      database.setAutoCommit(false);
      database.createStatement().execute("CREATE TABLE tickets (id INT NOT NULL, subject VARCHAR(40))");
      database.createStatement().execute("LOCK TABLE tickets IN EXCLUSIVE MODE");
      PreparedStatement insert = database.prepareStatement("INSERT INTO tickets VALUES (?, ?)");
      for (int id = 0; id < 600_000; id++) {
        insert.setInt(1, id);
        insert.setString(2, "Where is my order number " + id + "?");
        insert.execute();
      }
      database.createStatement().execute("ALTER TABLE tickets ADD PRIMARY KEY (id)");
      database.commit();
    }
    try {
      DriverManager.getConnection("jdbc:derby:helpdesk;shutdown=true");
    } catch (SQLException shutDown) {
      // Derby reports a clean shutdown as an error.
      if (!shutDown.getSQLState().equals("08006")) throw shutDown;
    }
    ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
    System.exit(jar.run(System.out, System.err, "--create", "--no-compress", "--file", "helpdesk.jar", "helpdesk"));
  }
}
