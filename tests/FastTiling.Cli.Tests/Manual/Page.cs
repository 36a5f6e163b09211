using System.Text.RegularExpressions;

namespace FastTiling.Cli.Tests.Manual;

/// <summary>The README or a page under docs/, named by its path from the repository's root.</summary>
internal sealed partial class Page(string name)
{
    public static string Root { get; } = FindRoot();

    public static IEnumerable<Page> All =>
        Directory.GetFiles(Path.Join(Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order().Prepend("README.md").Select(name => new Page(name));

    public string Name => name;

    public string Text { get; } = File.ReadAllText(Path.Join(Root, name));

    /// <summary>The fenced blocks, in order.</summary>
    public IEnumerable<(string Language, string Code)> Blocks => Fence().Matches(Text).Select(block => (block.Groups["language"].Value, block.Groups["code"].Value.Trim()));

    /// <summary>The targets of the links and pictures that stay inside the repository.</summary>
    public IEnumerable<string> RelativeLinks => Link().Matches(Prose).Select(link => link.Groups[1].Value).Where(target => !target.Contains(':'));

    /// <summary>The headings, as a link names them.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(Prose).Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    private string Prose => Fence().Replace(Text, "");

    private static string FindRoot()
    {
        string? folder = AppContext.BaseDirectory;
        while (folder is not null && !File.Exists(Path.Join(folder, "FastTiling.sln")))
            folder = Path.GetDirectoryName(folder);
        return folder ?? throw new DirectoryNotFoundException("The manual's tests must run inside the repository.");
    }

    [GeneratedRegex(@"^ *```(?<language>\S*)\n(?<code>.*?)^ *```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
