namespace FastTiling.Restriction;

/// <summary>Where something lies with respect to a region. What is on the border is always kept.</summary>
internal enum Side
{
    Outside,
    Border,
    Inside,
}
