using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace LongRun.Data.Reading;

/// <summary>Delimited text, in and out.</summary>
internal static class Csv
{
    /// <summary>Every record, blank lines included, so that positions are the rows that a spreadsheet shows.</summary>
    public static IEnumerable<string[]> Parse(string text, string delimiter = ",")
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        while (parser.Read()) yield return parser.Record!;
    }

    public static string Write(IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(rows, text);
        return text.ToString();
    }

    /// <summary>Numbers keep up to 15 digits and NaN is empty. Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public static void Write(IEnumerable<IEnumerable<object?>> rows, TextWriter output)
    {
        using var writer = new CsvWriter(output, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var cell in row)
                writer.WriteField(cell switch
                {
                    double number => double.IsNaN(number) ? "" : (number + 0.0).ToString("G15", CultureInfo.InvariantCulture),
                    string text when LooksLikeFormula(text) => "'" + text,
                    _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
                });
            writer.NextRecord();
        }
    }

    /// <summary>Undoes the apostrophe that <see cref="Write(IEnumerable{IEnumerable{object}}, TextWriter)"/> adds.</summary>
    public static string Unguard(string text) => text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    /// <summary>Stored results are cut to fewer digits than rounding error reaches, so that they stay the same from run to run.</summary>
    public static double Round(double value, int digits) => double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(text, CultureInfo.InvariantCulture, out _);
}
