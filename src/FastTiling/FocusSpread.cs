namespace FastTiling;

/// <summary>What the measured places span, and so which tilt they can show.</summary>
public enum FocusSpread
{
    /// <summary>One place: the surface is level.</summary>
    Point = 0,

    /// <summary>A line, or nearly: the surface tilts only along it.</summary>
    Line = 1,

    /// <summary>An area: the surface tilts in any direction.</summary>
    Area = 2,
}
