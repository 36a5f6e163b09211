using System.CommandLine;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class OptionValueTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Points => folder.Save("points.csv", "x,y\n1,2\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void NoOptionOfAnyCommandTakesAnother()
    {
        var terminal = new Terminal(Stream.Null, TextWriter.Null);
        Command[] commands =
            [new CoverCommand(terminal), new VerifyCommand(terminal), new RouteCommand(terminal),
                new GenerateCommand(terminal)];
        foreach (Command command in commands)
        {
            Option[] withValues = [.. command.Options.Where(option => option is not Option<bool>)];
            Assert.NotEmpty(withValues);
            foreach (string name in withValues.SelectMany(option => option.Aliases.Append(option.Name)))
            {
                Outcome.Of(
                    command.Name, "input", name, command.Options[^1].Name).AssertRefused($"{name} needs a value");
            }
        }
    }

    [Theory]
    [InlineData("--name --flip-y")]
    [InlineData("--name= --flip-y")]
    [InlineData("--name --margin=1")]
    [InlineData("--name --flipy")]
    [InlineData("--name -o")]
    [InlineData("--name -h")]
    public void AMissingValueIsBadUsage(string options) =>
        Outcome.Of(["cover", Points, "--tile", "5", .. options.Split(' ')]).AssertRefused("--name needs a value");

    [Theory]
    [InlineData("--name=--x", "\"name\": \"--x\"")]
    [InlineData("--name -", "\"name\": \"-\"")]
    [InlineData("--name -left", "\"name\": \"-left\"")]
    [InlineData("--origin -3,-4", "\"x0\": -3")]
    [InlineData("--limits -inf,-9,inf,inf", "\"minY\": -9")]
    [InlineData("--flip-x --flip-y", "\"yy\": -1")]
    public void AValueMayStartWithADash(string options, string saved) =>
        Assert.Contains(saved, Outcome.Of(["cover", Points, "--tile", "5", .. options.Split(' ')]).AssertDone().Output);
}
