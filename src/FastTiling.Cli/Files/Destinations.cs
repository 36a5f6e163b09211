using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>
/// Turns an output option, which is a file, a folder or a pattern with <c>{name}</c>, into each input's own file.
/// </summary>
internal sealed class Destinations(ParseResult parsed, IReadOnlyList<Input> inputs, params IEnumerable<string?> others)
{
    private readonly OutputFileSet files =
        new(inputs.Select(input => input.ProtectedPath).Concat(others.OfType<string>()));

    public bool AreSeveral => inputs.Count > 1;

    /// <summary>
    /// Null if the option was not given. In a folder, the file is the input's name and <paramref name="ending"/>.
    /// </summary>
    public OutputFile? Prepare(
        Option<string> option, Input input, string ending, IReadOnlyCollection<string> extensions)
    {
        if (parsed.GetValue(option) is not { } given)
            return null;

        string path = input.Expand(given);
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            return files.Add(Path.Join(path, input.Name + ending), extensions);
        return !AreSeveral || given.Contains(Input.Placeholder, StringComparison.Ordinal)
            ? files.Add(path, extensions)
            : throw new UsageException(
                $"{option.Name} is '{given}'; for several inputs it must be an existing folder or a pattern such as "
                + $"{Input.Placeholder}{ending}.");
    }
}
