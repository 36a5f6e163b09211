using System.Text.RegularExpressions;
using FastTiling.IO;

namespace FastTiling.Cli.Tests.Manual;

public sealed partial class PageTests
{
    [Theory]
    [InlineData("csharp", "CSharpExamples.cs", "tests/FastTiling.Cli.Tests/Manual")]
    [InlineData("c", "*.c", "native/examples", "native/tests")]
    [InlineData("cpp", "*.cpp", "native/examples", "native/tests")]
    public void CodeIsQuotedFromAProgramThatTestsRun(string language, string files, params string[] folders)
    {
        string[] programs = [.. folders.SelectMany(folder => Directory.GetFiles(Path.Join(Page.Root, folder), files)).Select(path => Unindented(File.ReadAllText(path)))];
        (string Page, string Code)[] blocks = [.. from page in Page.All from block in page.Blocks where block.Language == language select (page.Name, block.Code)];
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.True(
            programs.Any(program => program.Contains(Unindented(block.Code), StringComparison.Ordinal)),
            $"{block.Page} has code that is not in {files} under {string.Join(" or ", folders)}:\n{block.Code}"));
    }

    [Fact]
    public void RelativeLinksResolve()
    {
        (Page Page, string Target)[] links = [.. from page in Page.All from target in page.RelativeLinks select (page, target)];
        Assert.NotEmpty(links);
        string[] broken = [.. from link in links where !Resolves(link.Page, link.Target) select $"{link.Page.Name}: {link.Target}"];
        Assert.True(broken.Length == 0, string.Join('\n', broken.Prepend("Broken links:")));
    }

    [Fact]
    public void TheReadmeListsEveryPage()
    {
        string[] links = [.. new Page("README.md").RelativeLinks];
        Assert.All(Page.All.Skip(1), page => Assert.Contains(page.Name, links));
    }

    [Fact]
    public void TheCommandsPageAndTheHelpNameTheSameOptions()
    {
        string[] commands = ["cover", "focus", "route", "verify", "generate"];
        string help = Outcome.Of("--help").Output + string.Concat(commands.Select(command => Outcome.Of(command, "--help").AssertDone().Output));
        IEnumerable<string> lines = new Page("docs/command.md").Text.Split('\n').Where(line => !line.StartsWith("dotnet ", StringComparison.Ordinal));
        Assert.Equal(OptionsIn(help), OptionsIn(string.Join('\n', lines)));
    }

    [Theory]
    [InlineData("grid", "{0} tiles on a fixed grid")]
    [InlineData("search", "{0} in FastTiling's plan")]
    public void TheReadmesPictureHasTodaysCounts(string method, string caption)
    {
        string summary = Outcome.Of("cover", Path.Join(Page.Root, "samples", "smear.png"), "--tile", "41", "--method", method).AssertDone().Error;
        Assert.Contains(caption.Replace("{0}", summary.Split(' ')[0]), new Page("README.md").Text);
    }

    [Theory]
    [InlineData("grid")]
    [InlineData("fast")]
    [InlineData("search")]
    public void TheReadmesTableHasTodaysCounts(string method)
    {
        string sample = Path.Join(Page.Root, "samples", "smear.png");
        string Count(string shape, string size) =>
            Outcome.Of("cover", sample, shape, size, "--method", method).AssertDone().Error.Split(' ')[0];

        string row = $"| `--method {method}` | {Count("--tile", "41")} | {Count("--circle", "56")} |";
        Assert.Contains(row, new Page("README.md").Text);
    }

    [Fact]
    public void EveryFormatHasARow()
    {
        string text = new Page("docs/lists.md").Text;
        Assert.All(PlanFormat.All, format => Assert.Contains($"| `{format.Name}` | `{format.Extensions[0]}`", text));
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));

    private static string[] OptionsIn(string text) => [.. LongOption().Matches(text).Select(option => option.Value).Distinct().Order()];

    private static bool Resolves(Page page, string target)
    {
        string[] parts = target.Split('#');
        string name = parts[0].Length == 0 ? page.Name : Path.Join(Path.GetDirectoryName(page.Name), parts[0]);
        return Path.Exists(Path.Join(Page.Root, name)) && (parts.Length == 1 || new Page(name).Anchors.Contains(parts[1]));
    }

    [GeneratedRegex("--[a-z][a-z-]*")]
    private static partial Regex LongOption();
}
