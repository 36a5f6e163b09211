namespace FastTiling.IO.Images;

/// <summary>A small picture of a photograph, to draw on. It spans the same area as the mask.</summary>
/// <param name="Rgb">Red, green and blue for each pixel, from the top left.</param>
/// <param name="Width">The number of pixels in a row.</param>
/// <param name="Height">The number of rows.</param>
internal sealed record Preview(byte[] Rgb, int Width, int Height)
{
    private const int LongestSide = 1600;

    /// <summary>Bytes that span at least this many levels are shown as they are; all else is stretched.</summary>
    private const int WellExposed = 100;

    public static Preview Of(PhotographPixels photograph)
    {
        double scale = Math.Min((double)LongestSide / Math.Max(photograph.Width, photograph.Height), 1);
        int width = Math.Max((int)(scale * photograph.Width), 1);
        int height = Math.Max((int)(scale * photograph.Height), 1);
        var rgb = new byte[3 * width * height];
        var values = new float[width * height];
        for (int channel = 0; channel < photograph.Channels; channel++)
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = (float)photograph.Sample(
                    (int)((i % width + 0.5) * photograph.Width / width),
                    (int)((i / width + 0.5) * photograph.Height / height),
                    channel);
            }

            // Grey goes to all colours, and further channels go round them again.
            (float black, float white) = Levels(values, photograph.IsBytes, isColour: photograph.Channels == 3);
            for (int i = 0; i < values.Length; i++)
            {
                byte shade = float.IsNaN(values[i])
                    ? byte.MaxValue
                    : (byte)Math.Clamp(255 * (values[i] - black) / (white - black), 0, 255);
                Span<byte> colours = photograph.Channels == 1
                    ? rgb.AsSpan(3 * i, 3)
                    : rgb.AsSpan(3 * i + channel % 3, 1);
                colours.Fill(Math.Max(colours[0], shade));
            }
        }

        return new Preview(rgb, width, height);
    }

    private static (float Black, float White) Levels(float[] values, bool isBytes, bool isColour)
    {
        const int Samples = 20_000, Outliers = 1000;
        int step = 1 + values.Length / Samples;
        float[] sorted =
            [.. Enumerable.Range(0, values.Length / step).Select(i => values[i * step]).Where(float.IsFinite).Order()];
        if (sorted.Length == 0)
            return (0, 1);

        float black = sorted[sorted.Length / Outliers], white = sorted[^(1 + sorted.Length / Outliers)];
        bool isWellExposed = isBytes && (isColour ? white : white - black) >= WellExposed;
        return isWellExposed || white == black ? (0, Math.Max(white, byte.MaxValue)) : (black, white);
    }
}
