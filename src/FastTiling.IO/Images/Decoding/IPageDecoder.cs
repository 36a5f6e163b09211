namespace FastTiling.IO.Images.Decoding;

/// <summary>Decodes one page, as often as it is asked to.</summary>
internal interface IPageDecoder
{
    PageFormat Format { get; }

    /// <summary>The decoded bytes from the top, in whole rows. Each array is the caller's to keep.</summary>
    IEnumerable<byte[]> Strips();
}
