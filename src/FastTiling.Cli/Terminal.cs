using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>Where the command's words go: data to standard output, everything else to standard error.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    /// <summary>Writes data to the file, or to standard output if there is none.</summary>
    public void WriteData(OutputFile? file, Action<Stream> write)
    {
        if (file is not null)
        {
            file.Write(write);
            return;
        }

        try
        {
            write(output);
            output.Flush();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Standard output cannot be written. {failure.GetBaseException().Message}", failure);
        }
    }

    public void Report(string line)
    {
        try
        {
            error.WriteLine(line);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit code still tells the outcome.
        }
    }

    public void Warn(string message) => Report($"warning: {message}");

    public void Error(string message) => Report($"error: {message}");
}
