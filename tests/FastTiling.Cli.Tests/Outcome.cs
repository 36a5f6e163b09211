using System.Text;

namespace FastTiling.Cli.Tests;

/// <summary>What one run of the command, in this process, returned and printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>Leaves out the line that names the reader's rule, whose wording belongs to the readers.</summary>
    public static Outcome Of(params string[] arguments)
    {
        Outcome outcome = Unabridged([], arguments);
        return outcome with { Error = string.Join('\n', outcome.Error.Split('\n').Where(line => !line.StartsWith("read: ", StringComparison.Ordinal))) };
    }

    public static Outcome Unabridged(byte[] standardInput, params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = Application.Run(arguments, new Terminal(output, error) { OpenInput = () => new MemoryStream(standardInput) });
        return new Outcome(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString().TrimEnd());
    }

    public Outcome AssertDone()
    {
        Assert.True(ExitCode == 0, Error);
        return this;
    }

    public void AssertRefused(string message)
    {
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.StartsWith("error: ", Error);
        Assert.Contains(message, Error);
        Assert.DoesNotContain("Parameter", Error);
    }
}
