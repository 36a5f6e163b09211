namespace FastTiling.IO.Lists;

/// <summary>The table that positions came from, with a row for each tile, and where its coordinates stand.</summary>
internal sealed record KeptTable(string[] Header, string[][] Rows, int X, int Y, int? Z);
