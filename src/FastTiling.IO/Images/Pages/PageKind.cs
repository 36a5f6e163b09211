namespace FastTiling.IO.Images.Pages;

/// <summary>What a page is to its file.</summary>
internal enum PageKind
{
    /// <summary>Specimen at full size.</summary>
    Full,

    /// <summary>A smaller copy in a pyramid.</summary>
    Level,

    /// <summary>A smaller copy for a preview.</summary>
    Thumbnail,

    /// <summary>A photograph of the slide's label.</summary>
    Label,

    /// <summary>A photograph of the whole slide, by another camera.</summary>
    Macro,

    /// <summary>A smaller picture that the file does not explain.</summary>
    Unknown,
}
