namespace FastTiling;

/// <summary>Which of a <see cref="Specimen"/>'s views is in use.</summary>
internal enum SpecimenKind
{
    Points,
    IntegerPoints,
    ByteMask,
    PackedMask,
    Polygons,
}
