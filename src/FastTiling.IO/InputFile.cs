namespace FastTiling.IO;

/// <summary>Loads a file for a parser, so that every error names the file in the same way.</summary>
internal static class InputFile
{
    public static T Parse<T>(string path, Func<byte[], T> parse)
    {
        byte[] content = Load(path);
        try
        {
            return parse(content);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static byte[] Load(string path)
    {
        if (path.Length == 0)
            throw new IOException("An input's file name is empty.");
        if (Directory.Exists(path))
            throw new IOException($"{path}: This is a folder, not a file.");

        try
        {
            return File.ReadAllBytes(path);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new FileNotFoundException($"{path}: There is no such file.", path, error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{path}: The file cannot be read. {error.Message}", error);
        }
    }
}
