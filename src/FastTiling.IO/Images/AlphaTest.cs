using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images;

/// <summary>
/// Tells alpha from a channel that is only labelled so, as tifffile labels every fourth one.
/// Alpha hides nothing where it is 0, and is mostly at full scale elsewhere.
/// </summary>
internal static class AlphaTest
{
    public static bool IsAlpha(ImagePage page, Action<string> warn)
    {
        Counts counts = Count(page);
        if (!page.Format.IsAlphaInDoubt)
        {
            if (counts.HidesSomething)
            {
                warn(
                    "The image holds a picture under its transparent pixels. That part counts as background; "
                    + "save it without alpha to cover it.");
            }

            return true;
        }

        if (counts.HidesSomething)
        {
            if (!page.Format.IsPlanar)
            {
                warn(
                    "The last channel is marked as alpha, but the others hold a picture where it is 0. "
                    + "It was read as one more channel.");
            }

            return false;
        }

        // Over black, a channel's specimen is found whether or not it is alpha. Over a colour, it can only be alpha.
        return counts.HidesColour || (counts.Visible > 0 && 2 * counts.Opaque >= counts.Visible);
    }

    private static Counts Count(ImagePage page)
    {
        PixelLayout layout = page.Layout;
        int size = layout.Size, colourSize = size - layout.SampleSize;
        byte[]? hidden = null;
        Counts counts = default;
        foreach (byte[] strip in page.Strips())
        {
            for (int offset = 0, run; offset < strip.Length; offset += run * size)
            {
                ReadOnlySpan<byte> rest = strip.AsSpan(offset);
                run = 1 + rest.CommonPrefixLength(rest[size..]) / size;
                double alpha = layout.Sample(rest, layout.Channels);
                if (alpha != 0)
                {
                    bool isOpaque = double.IsNaN(layout.White) ? alpha is 1 or byte.MaxValue : alpha == layout.White;
                    counts.Visible += run;
                    counts.Opaque += isOpaque ? run : 0;
                    continue;
                }

                hidden ??= rest[..colourSize].ToArray();
                if (!rest.StartsWith(hidden))
                    return new Counts { HidesSomething = true };
            }
        }

        return counts with { HidesColour = counts.Visible > 0 && hidden.AsSpan().ContainsAnyExcept((byte)0) };
    }

    private record struct Counts(long Visible, long Opaque, bool HidesSomething, bool HidesColour);
}
