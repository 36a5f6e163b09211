using System.Text;

namespace FastTiling.IO.Tests;

/// <summary>A temporary folder for one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fasttiling-");

    public string[] Names => [.. folder.GetFileSystemInfos().Select(entry => entry.Name).Order()];

    public string PathOf(string name) => Path.Join(folder.FullName, name);

    public string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    public string Save(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
