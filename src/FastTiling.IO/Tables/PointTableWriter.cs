using System.Globalization;

namespace FastTiling.IO.Tables;

/// <summary>Writes positions as CSV, with the same bytes on every platform.</summary>
internal static class PointTableWriter
{
    public static void Write(Stream output, int count, Func<int, Position> positionAt) => Write(output, writeRow =>
    {
        for (int i = 0; i < count; i++)
            writeRow(positionAt(i));
    });

    /// <summary>Writes the rows as they are found, so that no list of them is held.</summary>
    public static void Write(Stream output, Action<Action<Position>> forEachRow)
    {
        using var writer = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true);
        writer.Write("x,y\n");
        forEachRow(row => writer.Write(string.Create(CultureInfo.InvariantCulture, $"{row.X:R},{row.Y:R}\n")));
    }
}
