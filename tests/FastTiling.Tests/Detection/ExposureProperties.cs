using FastTiling.Tests.Support;

namespace FastTiling.Tests.Detection;

public class ExposureProperties
{
    [SeededProperty(MaxTest = 20)]
    public void GainOffsetAndDepthDoNotMatter(int seed)
    {
        var scene = new TestScene(seed);
        (byte[,] mask, DetectionResult result) = scene.Detect((value, _, _) => (float)value);
        scene.AssertFound(mask);
        Assert.Equal(scene.IsBright ? Illumination.DarkOnBright : Illumination.BrightOnDark, result.Illumination);

        // Powers of two change no digit, so the mask is the very same.
        Assert.Equal(mask, scene.Detect((value, _, _) => (float)value / (1 << 20)).Mask);
        scene.AssertFound(scene.Detect((value, _, _) => (ushort)(32768 + 2000 * value)).Mask);
        scene.AssertFound(scene.Detect((value, _, _) => (float)(1e4 * value - 5e4)).Mask);
    }

    [SeededProperty(MaxTest = 20)]
    public void EightBitsStretchedToSixteenGiveTheSameMask(int seed)
    {
        var scene = new TestScene(seed);
        Assert.Equal(
            scene.Detect((value, _, _) => (byte)(255 * value)).Mask,
            scene.Detect((value, _, _) => (ushort)(256 * (byte)(255 * value))).Mask);
    }

    [SeededProperty(MaxTest = 20)]
    public void HotAndDeadPixelsDoNotMatter(int seed)
    {
        var scene = new TestScene(seed);
        scene.AssertFound(scene.Detect((value, x, y) => (x % 100, y % 80) switch
        {
            (0, 0) => ushort.MaxValue,
            (30, 20) => ushort.MinValue,
            _ => (ushort)(9000 + 1000 * value),
        }).Mask);
    }

    [SeededProperty(MaxTest = 20)]
    public void PaddingDoesNotMatter(int seed)
    {
        var scene = new TestScene(seed);
        foreach (float padding in (float[])[0, 1.2f, float.NaN])
            scene.AssertFound(scene.Detect<float>((value, _, _) => (float)value, padding).Mask);
    }

    [SeededProperty(MaxTest = 20)]
    public void BlankGlassGivesNothing(int seed)
    {
        var scene = new TestScene(seed, isEmpty: true);
        Assert.Equal((0, Illumination.Blank), Summary(scene.Detect((value, _, _) => (byte)(255 * value)).Result));
        Assert.Equal((0, Illumination.Blank), Summary(scene.Detect<float>((value, _, _) => (float)value, padding: 0).Result));
    }

    [SeededProperty(MaxTest = 10)]
    public void ThreadsChangeNothingAndSensitivityOnlyAdds(int seed)
    {
        var scene = new TestScene(seed);
        (byte[,] Mask, DetectionResult Result) With(DetectionOptions options) => scene.Detect((value, _, _) => (float)value, options: options);

        Assert.Equal(With(new() { Threads = 1 }).Mask, With(new() { Threads = 3 }).Mask);
        Assert.True(With(new() { Sensitivity = 4 }).Result.Pixels > With(default).Result.Pixels);
    }

    private static (long, Illumination) Summary(DetectionResult result) => (result.Pixels, result.Illumination);
}
