using nietras.SeparatedValues;

namespace FastTiling.IO.Tables;

/// <summary>Steps through the rows of a table that are not blank.</summary>
internal sealed class TableRows(TextReader text, char separator) : IDisposable
{
    // Where spaces separate, a run of them counts once, so these list the cells that are left.
    private readonly List<int>? words = separator == ' ' ? [] : null;
    private SepReader? reader;
    private int nextLine = 1;
    private bool hasQuotes;

    /// <summary>The line on which the row starts, counted from 1.</summary>
    public int Line { get; private set; }

    public int Count { get; private set; }

    /// <summary>The number of cells up to the last one that is not blank.</summary>
    public int Used { get; private set; }

    public ReadOnlySpan<char> Text => reader!.Current.Span;

    /// <summary>A cell without its padding and quotes; empty beyond the row's end.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        get
        {
            ReadOnlySpan<char> cell = column < Count ? Raw(column) : default;
            if (cell is ['"', .. var quoted, '"'])
                cell = quoted.Trim();
            return hasQuotes ? Unescaped(cell) : cell;
        }
    }

    public bool MoveNext()
    {
        while (ReadRow())
        {
            // Sep's own line numbers go wrong at an unclosed quote, just where they are needed.
            Line = nextLine;
            nextLine += 1 + Text.Count('\n');
            hasQuotes = Text.ContainsAny('"', StrayQuotes.Hidden);

            Count = words is null ? reader!.Current.ColCount : FindWords(words);
            Used = Count;
            while (Used > 0 && this[Used - 1].IsEmpty)
                Used--;

            bool isCodeFence = Used == 1 && this[0] is ("```" or "```csv");
            if (Used > 0 && !isCodeFence)
                return true;
        }

        return false;
    }

    public string[] Cells()
    {
        string[] cells = new string[Used];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = this[i].ToString();
        return cells;
    }

    /// <summary>A quote left open joins the following rows into one cell, and would lose their points.</summary>
    public void RefuseOpenQuote()
    {
        if (!Text.ContainsAny('\n', '\r'))
            return;

        for (int i = 0; i < Count; i++)
        {
            ReadOnlySpan<char> cell = Raw(i);
            bool wellQuoted = cell is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"");
            if (!wellQuoted && cell.ContainsAny('\n', '\r'))
                throw new InvalidDataException($"Line {Line}, column {i + 1}: a quotation mark is not closed.");
        }
    }

    /// <summary>Whether a later line of this row has numbers in both columns, as between two ditto marks.</summary>
    public bool QuotesAPoint(int x, int y) =>
        hasQuotes && Text.ContainsAny('\n', '\r') && HasPointLine(Text.ToString(), x, y);

    public void Dispose()
    {
        reader?.Dispose();
        text.Dispose();
    }

    private static ReadOnlySpan<char> Unescaped(ReadOnlySpan<char> cell) => cell.ContainsAny('"', StrayQuotes.Hidden)
        ? cell.ToString().Replace("\"\"", "\"").Replace(StrayQuotes.Hidden, '"')
        : cell;

    private bool HasPointLine(string row, int x, int y) =>
        row.Split('\n', '\r').Skip(1)
            .Select(line => line.Split(separator))
            .Any(cells => cells.Length >= Count && Math.Max(x, y) < cells.Length
                && NumberReader.IsNumber(cells[x]) && NumberReader.IsNumber(cells[y]));

    private ReadOnlySpan<char> Raw(int column) => reader!.Current[words is null ? column : words[column]].Span.Trim();

    private bool ReadRow()
    {
        try
        {
            reader ??= Sep.New(separator)
                .Reader(o => o with { HasHeader = false, DisableColCountCheck = true })
                .From(text);
            return reader.MoveNext();
        }
        catch (NotSupportedException error)
        {
            // Sep's limit on the length of a row, which only a quoted cell of many lines can reach.
            throw new InvalidDataException($"Line {nextLine}: a quotation mark is not closed.", error);
        }
    }

    private int FindWords(List<int> found)
    {
        found.Clear();
        SepReader.Row row = reader!.Current;
        for (int i = 0; i < row.ColCount; i++)
        {
            // NumPy puts "# " before its header.
            if (!row[i].Span.IsWhiteSpace() && !(i == 0 && row[i].Span is "#"))
                found.Add(i);
        }

        return found.Count;
    }
}
