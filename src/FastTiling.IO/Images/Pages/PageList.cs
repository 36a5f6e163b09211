using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images.Pages;

/// <summary>The pages of an image file, in the order that <c>--page</c> counts.</summary>
internal sealed class PageList
{
    public List<StoredPage> Pages { get; } = [];

    /// <summary>What was not understood and could change the specimen, unless a page is chosen.</summary>
    public List<string> Doubts { get; } = [];

    public static PageList Of(ImageSource source, Action<string> warn)
    {
        if (source.Format == ImageFormat.Tiff)
            return TiffPages.List(source, warn);

        var first = new VipsDecoder(source);
        PageFormat format = first.Format;
        AnimatedPng? animation = source.Format == ImageFormat.Png ? AnimatedPng.Of(source, format) : null;
        var list = new PageList();
        ImageLimits.RequirePages(animation?.FrameCount ?? 1);
        foreach (int frame in Enumerable.Range(0, animation?.FrameCount ?? 1))
        {
            list.Pages.Add(new StoredPage(format.Width, format.Height, () => animation?.OpenFrame(frame) ?? first)
            {
                PixelSize = StatedPixelSize.OfResolution(first.PixelsPerMillimetre, micrometresPerUnit: 1000),
            });
        }

        return list;
    }

    /// <summary>The full pages, with the channels of each picture together.</summary>
    public List<StoredPage[]> Slices() =>
    [
        .. Pages.Select((page, index) => (Page: page, Slice: page.Slice ?? (-1, index)))
            .Where(entry => entry.Page.Kind == PageKind.Full)
            .GroupBy(entry => entry.Slice, entry => entry.Page)
            .Select(channels => channels.ToArray()),
    ];
}
