using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary><c>--done</c>: the tiles that are already taken.</summary>
internal sealed class DoneOptions
{
    private readonly Option<string[]> done = new("--done")
    {
        Description = "Tiles already taken, as a plan or a position list. It may be repeated.",
        HelpName = "FILE",
    };

    public DoneOptions(Command command) => command.Add(done);

    /// <summary>The files of all inputs. Tiles taken on one slide say nothing of another, so none is shared.</summary>
    public string[] AllPaths(ParseResult parsed, Input[] inputs)
    {
        string? shared =
            Given(parsed).FirstOrDefault(path => !path.Contains(Input.Placeholder, StringComparison.Ordinal));
        return inputs.Length > 1 && shared is not null
            ? throw new UsageException(
                $"--done is '{shared}'; for several inputs it must be a pattern such as {Input.Placeholder}.json.")
            : [.. inputs.SelectMany(input => Paths(parsed, input))];
    }

    /// <summary>The plan's own done tiles, then each file's. One listed again keeps its last place.</summary>
    public ReadOnlyMemory<Position> Read(ParseResult parsed, Input input, PlanDocument plan, Terminal terminal)
    {
        if (Given(parsed).Length == 0)
            return plan.Done;

        IEnumerable<Position> listed = plan.Done.ToArray()
            .Concat(Paths(parsed, input).SelectMany(path => PlanFile.ReadDone(path, plan, terminal.Warn)));
        return listed.Reverse().Distinct().Reverse().ToArray();
    }

    private string[] Given(ParseResult parsed) => parsed.GetValue(done) ?? [];

    private IEnumerable<string> Paths(ParseResult parsed, Input input) =>
        Given(parsed).Select(path => input.Expand(path));
}
