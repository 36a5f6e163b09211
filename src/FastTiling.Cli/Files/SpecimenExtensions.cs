using FastTiling.IO;

namespace FastTiling.Cli;

internal static class SpecimenExtensions
{
    /// <summary>The mask, polygons or points that the file holds, even if objects were made of them.</summary>
    public static SpecimenData AsRead(this SpecimenData specimen) => (specimen as ObjectData)?.Source ?? specimen;
}
