namespace FastTiling.IO;

/// <summary>A unit that a file states for its coordinates.</summary>
public enum LengthUnit
{
    /// <summary>Pixels of an image, whose size on the stage is unknown.</summary>
    Pixel = 0,

    /// <summary>nm.</summary>
    Nanometre = 1,

    /// <summary>µm, the unit of position lists.</summary>
    Micrometre = 2,

    /// <summary>mm.</summary>
    Millimetre = 3,

    /// <summary>cm.</summary>
    Centimetre = 4,

    /// <summary>m.</summary>
    Metre = 5,

    /// <summary>km.</summary>
    Kilometre = 6,

    /// <summary>25.4 mm.</summary>
    Inch = 7,

    /// <summary>304.8 mm.</summary>
    Foot = 8,
}
