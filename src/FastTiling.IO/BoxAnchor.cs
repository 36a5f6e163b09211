namespace FastTiling.IO;

/// <summary>Which point of its box a row's x and y are.</summary>
public enum BoxAnchor
{
    /// <summary>The corner with the least x and y.</summary>
    Corner = 0,

    /// <summary>The middle.</summary>
    Centre = 1,
}
