using CommunityToolkit.HighPerformance;
using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images;

/// <summary>Brings a photograph of any depth to the detector.</summary>
internal static class Photograph
{
    public static byte[] Detect(ImagePage page, PixelSurvey survey)
    {
        int channels = page.Layout.Channels == 1 ? 1 : 3;
        var bytes = new byte[page.Area * channels];
        if (page.Layout is { IsBytes: true, HasAlpha: false } && page.Layout.Channels == channels)
            Copy(page, bytes);
        else
            Convert(page, survey, bytes, channels);

        var mask = new byte[page.Area];
        SpecimenDetector.Detect(
            new ReadOnlySpan2D<byte>(bytes, page.Height, page.Width * channels),
            channels == 1 ? PixelFormat.Gray : PixelFormat.Rgb,
            new Span2D<byte>(mask, page.Height, page.Width));
        return mask;
    }

    private static void Copy(ImagePage page, Span<byte> bytes)
    {
        foreach (byte[] strip in page.Strips())
        {
            strip.CopyTo(bytes);
            bytes = bytes[strip.Length..];
        }
    }

    private static void Convert(ImagePage page, PixelSurvey survey, byte[] bytes, int channels)
    {
        // Cameras of 10 to 14 bits use a fraction of 16, so deep images are scaled by what they hold.
        double least = Math.Min(survey.Least, 0), scale = page.Layout.IsBytes ? 1 : byte.MaxValue / Math.Max(survey.Most - least, 1e-300);
        byte blank = survey.HasLightBorder ? byte.MaxValue : byte.MinValue;
        byte Narrow(double value, bool isVisible) => isVisible ? (byte)Math.Clamp((value - least) * scale + 0.5, 0, byte.MaxValue) : blank;

        page.ForEachRun((int y, int start, int end, in Pixel pixel) =>
        {
            ReadOnlySpan<byte> colour = [Narrow(pixel.Red, pixel.IsVisible), Narrow(pixel.Green, pixel.IsVisible), Narrow(pixel.Blue, pixel.IsVisible)];
            for (int x = start, i = (y * page.Width + start) * channels; x < end; x++)
            {
                for (int channel = 0; channel < channels; channel++)
                    bytes[i++] = colour[channel];
            }
        });
    }
}
