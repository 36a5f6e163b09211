using System.Runtime.InteropServices;
using FastTiling.IO.Images;

namespace FastTiling.IO.Tests.Images;

public sealed class LibvipsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false, "No such file", "0x8007007E")]
    [InlineData(true, "invalid ELF header", "0x800700C1")]
    public void AFailureToLoadGivesTheLoadersCauseOnOneLine(bool exists, string onLinux, string onWindows)
    {
        string path = exists ? folder.Save("libvips.dll", new string('x', 4096)) : folder.PathOf("libvips.dll");
        Exception failure = Assert.ThrowsAny<SystemException>(() => NativeLibrary.Load(path));

        string message = Libvips.NotLoaded(new TypeInitializationException("Vips", failure)).Message;
        Assert.Contains(OperatingSystem.IsWindows() ? onWindows : OperatingSystem.IsLinux() ? onLinux : path, message);
        Assert.DoesNotContain('\n', message);
    }

    [Fact]
    public void AMissingDependencyIsNotLostAmongThePlacesTried()
    {
        const string Absent = "cannot open shared object file: No such file or directory";
        var failure = new DllNotFoundException($"""
            Unable to load shared library 'libvips.so.42' or one of its dependencies. Consider using strace:
            /usr/share/dotnet/libvips.so.42: {Absent}
            libresolv.so.2: {Absent}
            /opt/scanner/liblibvips.so.42: {Absent}
            """);
        Assert.EndsWith($"The loader says: libresolv.so.2: {Absent}", Libvips.NotLoaded(failure).Message);
    }
}
