namespace FastTiling.IO;

/// <summary>The outputs of one run. None may overwrite an input or another output, under any name.</summary>
public sealed class OutputFileSet
{
    private static readonly StringComparer PathComparer = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    private readonly HashSet<string> inputs = new(PathComparer), outputs = new(PathComparer);

    /// <summary>Starts with no output.</summary>
    /// <param name="inputPaths">Every file that the run reads, even if it is missing.</param>
    public OutputFileSet(IEnumerable<string> inputPaths)
    {
        foreach (string path in inputPaths.Where(path => path.Length > 0))
        {
            try
            {
                inputs.Add(OutputFile.ResolveLinks(path));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // No output can reach such a path, and reading it reports the cause.
            }
        }
    }

    /// <summary>Does as <see cref="OutputFile.Prepare"/>, and reserves the file.</summary>
    /// <exception cref="IOException">The file cannot be written, is an input or is already reserved.</exception>
    public OutputFile Add(string path, IReadOnlyCollection<string> extensions)
    {
        OutputFile file = OutputFile.Prepare(path, extensions);
        if (inputs.Contains(file.Target))
            throw new IOException($"{path}: The output would overwrite the input.");
        return outputs.Add(file.Target)
            ? file
            : throw new IOException($"{path}: Two outputs would go to the same file.");
    }
}
