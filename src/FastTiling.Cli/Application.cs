using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Text;

namespace FastTiling.Cli;

/// <summary>Runs one command line and turns every expected failure into a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (Exception error) when (Failure.Explain(error) is { } message)
        {
            terminal.Error(message);
            return ExitCode.BadUsageOrInput;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        // Not a RootCommand, which would take its name from the assembly under `dotnet run`.
        var root = new Command("fasttiling", "Covers a specimen with the fewest tiles.")
        {
            new HelpOption(),
            new VersionOption { Action = new VersionAction() },
            new CoverCommand(terminal),
            new VerifyCommand(terminal),
            new RouteCommand(terminal),
            new FocusCommand(terminal),
            new GenerateCommand(terminal),
        };

        // Without response files, a file name may start with @.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        OptionValues.RefuseOptions(arguments, [.. parsed.CommandResult.Command.Options, .. root.Options]);
        if (parsed.Errors.Count > 0)
        {
            foreach (ParseError error in parsed.Errors)
                terminal.Error(error.Message);
            Command command = parsed.CommandResult.Command;
            terminal.Report($"See 'fasttiling {(command == root ? "" : command.Name + " ")}--help'.");
            return ExitCode.BadUsageOrInput;
        }

        using var helpOrVersion = new StringWriter();
        int exitCode = parsed.Invoke(
            new InvocationConfiguration { Output = helpOrVersion, EnableDefaultExceptionHandler = false });
        if (helpOrVersion.ToString() is { Length: > 0 } text)
            terminal.WriteData(null, output => output.Write(Encoding.UTF8.GetBytes(text)));
        return exitCode;
    }
}
