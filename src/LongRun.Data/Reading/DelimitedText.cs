using System.Text;
using System.Text.Unicode;

namespace LongRun.Data.Reading;

/// <summary>Finds a text file's encoding and delimiter, and splits it into cells.</summary>
internal static class DelimitedText
{
    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    public static Sheet Read(byte[] bytes, string where, List<string> notes)
    {
        var text = Decode(bytes, where, notes).TrimStart('\uFEFF').TrimEnd('\x1A', '\0');
        var start = text.AsSpan().TrimStart();
        if (start.IsEmpty) throw new InvalidDataException($"{where} is empty.");
        if (start is ['<', ..]) throw new InvalidDataException($"{where} is an HTML or XML page, not data. A download may have returned an error page; fetch the file again, or save it as CSV.");
        if (start is ['{', ..]) throw new InvalidDataException($"{where} is JSON, which is not read. Save it as CSV.");
        if (text.Contains('\0', StringComparison.Ordinal)) throw new InvalidDataException($"{where} is not text, a workbook or a Stata file. Save it as CSV or .xlsx.");

        var sample = text[..Math.Min(text.Length, 200_000)];
        var delimiter = Delimiters.MaxBy(candidate => Regularity(sample, candidate))!;
        List<object?[]> rows = [];
        foreach (var record in Csv.Parse(text, delimiter))
        {
            Limits.CheckGrid(where, rows.Count, record.Length);
            rows.Add(record);
        }
        var sheet = new Sheet(where, "", rows, delimiter) { EndsMidLine = text[^1] is not ('\n' or '\r') };
        // A quote that never closes swallows the rest of the file into one cell.
        if (rows[^1][^1] is string last && last.AsSpan().ContainsAny('\n', '\r') && !text.AsSpan().TrimEnd().EndsWith('"'))
            throw sheet.Error(rows.Count - 1, "a quotation mark is never closed. Close it, or fetch the file again if it was cut off.");
        return sheet;
    }

    // The right delimiter gives the most rows of one length; among equals, the longest rows.
    private static (int Rows, int Columns) Regularity(string sample, string delimiter) =>
        Csv.Parse(sample, delimiter).Take(100).Where(record => record.Length > 1).CountBy(record => record.Length)
            .Select(count => (count.Value, count.Key)).DefaultIfEmpty().Max();

    private static string Decode(byte[] bytes, string where, List<string> notes)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => Encoding.GetEncoding(1252),
        };
        if (encoding.IsSingleByte) notes.Add($"{where} is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        return encoding.GetString(bytes);
    }
}
