using System.Text.RegularExpressions;
using FastTiling.IO;
using FastTiling.IO.Tests;
using NetVips;

namespace FastTiling.Cli.Tests;

/// <summary>What the command says and draws about a photograph.</summary>
public sealed class PhotographTests : IDisposable
{
    private const int Width = 800, Height = 600;

    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheAdvisedLeastAreaSavesTheTilesOfSpecks()
    {
        string photograph = Photograph();
        Match advice = Regex.Match(
            Cover(photograph, "--rotate", "20").AssertDone().Error,
            @"2 tiles hold only specks, which --min-area (\d+)");
        Assert.True(advice.Success);
        int before = PlanFile.ReadJson(Plan).Tiles.Length;

        string summary = Cover(photograph, "--rotate", "20", "--min-area", advice.Groups[1].Value).AssertDone().Error;
        Assert.Contains("; dropped 2 pieces under --min-area", summary);
        Assert.Equal(before - 2, PlanFile.ReadJson(Plan).Tiles.Length);
    }

    [Fact]
    public void NoisyGlassIsCalledBlank()
    {
        string summary = Cover(Photograph(isBlank: true)).AssertDone().Error;
        Assert.Contains("0 tiles: the image is blank glass or plain noise", summary);
    }

    [Fact]
    public void ThePlanKeepsTheSensitivityButNotTheThreads()
    {
        Cover(Photograph(), "--threads", "1").AssertDone();
        Assert.DoesNotContain("\"read\"", File.ReadAllText(Plan));
        Cover(Photograph(), "--sensitivity", "0.5").AssertDone();
        Assert.Equal(0.5, PlanFile.ReadJson(Plan).ReadOptions?.Sensitivity);
        Assert.DoesNotContain("warning", Outcome.Of("verify", Photograph(), Plan).AssertDone().Error);
        Cover(folder.Save("points.csv", "x,y\n1,2\n"), "--sensitivity", "2").AssertRefused("applies to images");
    }

    [Fact]
    public void ThePlotShowsThePhotographWhereTheCalibrationPutsIt()
    {
        string plot = folder.PathOf("plot.png");
        Cover(Photograph(), "--flip-x", "--pixel-size", "0.5", "--route", "none", "--plot", plot).AssertDone();
        using var picture = Image.NewFromBuffer(File.ReadAllBytes(plot));

        // The median passes over the lines of tiles.
        double Green(double across) => Enumerable.Range(-10, 21)
            .Select(i => picture.Getpoint((int)(across * picture.Width) + i, (picture.Height / 2) + i)[1])
            .Order().ElementAt(10);
        Assert.InRange(Green(0.25), 215, 245);
        Assert.InRange(Green(0.75), 70, 125);
    }

    [Fact]
    public void APhotographIsNoRegion() =>
        Cover(Photograph(), "--within", Photograph()).AssertRefused("This is a photograph");

    private Outcome Cover(params string[] arguments) =>
        Outcome.Of(["cover", .. arguments, "--tile", "100", "-o", Plan]);

    /// <summary>A stained disc on the left of noisy glass, and two cells on the right.</summary>
    private string Photograph(bool isBlank = false)
    {
        var random = new Random(1);
        (int X, int Y, int Radius)[] discs = isBlank ? [] : [(200, 300, 120), (600, 100, 2), (700, 500, 2)];
        int[] stain = [170, 90, 180];
        var pixels = new byte[3 * Width * Height];
        for (int i = 0; i < pixels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i / 3, Width);
            bool isStained = Array.Exists(discs, disc => double.Hypot(x - disc.X, y - disc.Y) <= disc.Radius);
            pixels[i] = (byte)((isStained ? stain[i % 3] : 230) + random.Next(-3, 4) + random.Next(-3, 4));
        }

        using var image = Image.NewFromMemory(pixels, Width, Height, 3, Enums.BandFormat.Uchar);
        using Image colour = image.Copy(interpretation: Enums.Interpretation.Srgb);
        return folder.Save("slide.png", colour.PngsaveBuffer());
    }
}
