using FastTiling.IO.Images.Decoding;
using FastTiling.IO.Images.Pages;

namespace FastTiling.IO.Images;

/// <summary>The pictures whose specimens are united: one, unless a whole stack was asked for. One rule reads them all.</summary>
internal sealed class ImageStack(PageChoice choice, Action<string> warn)
{
    private readonly ImagePage first = new(choice.Slices[0], warn);

    public PageFormat Format => first.Format;

    public long Area => Format.Area * choice.Slices.Count;

    /// <summary>Only the first picture is kept, so a long stack takes no more memory than a short one.</summary>
    public IEnumerable<ImagePage> Pages()
    {
        yield return first;
        foreach (StoredPage[] channels in choice.Slices.Skip(1))
        {
            var page = new ImagePage(channels, warn);
            PageFormat format = page.Format;
            if (format.Layout.Type != Format.Layout.Type || format.IsMinWhite != Format.IsMinWhite || format.IsJpeg != Format.IsJpeg)
                throw new InvalidDataException("The stack's pages differ in type, so they have no union. Choose one with --page.");
            yield return page;
        }
    }

    /// <summary>Visits the pixels of each picture in turn.</summary>
    public void ForEachRun(RunVisitor visit)
    {
        foreach (ImagePage page in Pages())
            page.ForEachRun(visit);
    }
}
