using System.Globalization;

namespace FastTiling.IO.Tables;

/// <summary>Writes positions as CSV, with the same bytes on every platform.</summary>
internal static class PointTableWriter
{
    public static void Write(Stream output, int count, Func<int, Position> positionAt)
    {
        using var writer = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true);
        writer.Write("x,y\n");
        for (int i = 0; i < count; i++)
        {
            (double x, double y) = positionAt(i);
            writer.Write(string.Create(CultureInfo.InvariantCulture, $"{x:R},{y:R}\n"));
        }
    }
}
