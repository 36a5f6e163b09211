namespace FastTiling;

/// <summary>How the specimen of a photograph stands out from its background.</summary>
public enum Illumination
{
    /// <summary>Nothing does: the picture is blank glass or plain noise.</summary>
    Blank = 0,

    /// <summary>It is darker, as in a bright field.</summary>
    DarkOnBright = 1,

    /// <summary>It is brighter, as in fluorescence.</summary>
    BrightOnDark = 2,

    /// <summary>It is both, as in phase contrast.</summary>
    Mixed = 3,

    /// <summary>No background is in view, so all of the picture counts as specimen.</summary>
    NoBackground = 4,
}
