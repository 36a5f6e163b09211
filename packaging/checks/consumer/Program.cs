using FastTiling;
using FastTiling.IO;

SpecimenData specimen = SpecimenFile.Read(args[0]);
TileShape tile = TileShape.Square(41);
TilingPlan plan = Tiling.Cover(specimen.AsSpecimen(), tile);
CoverageReport report = CoverageVerifier.Verify(specimen.AsSpecimen(), tile, [.. plan.Tiles]);
Console.WriteLine($"The packages cover {report.Points} pixels with {plan.Result.Count} tiles.");
return report.IsValid && report.Points > 0 ? 0 : 1;
