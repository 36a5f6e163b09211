using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Finds the page to read. The later pages of a pyramid are smaller copies; any other would be dropped specimen.</summary>
internal static class PageChoice
{
    private const int MostLevels = 32;

    /// <returns>The page, counted from 0.</returns>
    public static int Choose(ImageSource source, int? chosen, Action<string> warn)
    {
        int pages = source.Format == ImageFormat.Tiff ? TiffTags.CountPages(source) : 1;
        if (chosen < 1 || chosen > pages)
            throw new InvalidDataException($"--page is {chosen}, but the image has {(pages == 1 ? "one page" : $"pages 1 to {pages}")}.");
        if (chosen is not null || pages == 1)
            return (chosen ?? 1) - 1;

        using Image first = source.Open(0, Enums.FailOn.Error);
        bool isPyramid = true;
        for (int page = 1; page < pages; page++)
        {
            using Image other = source.Open(page, Enums.FailOn.Error);
            if (pages > MostLevels || other.Width > first.Width || other.Height > first.Height || (other.Width, other.Height) == (first.Width, first.Height))
                throw new InvalidDataException($"The image is a stack of {pages} pages. Choose one with --page, or save a projection of them all.");

            // A level keeps the proportions to within a pixel's rounding.
            isPyramid &= Math.Abs((long)other.Width * first.Height - (long)other.Height * first.Width) <= first.Width + first.Height;
        }

        if (!isPyramid)
            warn($"Only the first and largest of {pages} pages was read. --page chooses another.");
        return 0;
    }
}
