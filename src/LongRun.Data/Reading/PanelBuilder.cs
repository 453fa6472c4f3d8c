using System.Runtime.InteropServices;
using static System.FormattableString;

namespace LongRun.Data.Reading;

/// <summary>Collects observations, and refuses two values for one country, period and variable.</summary>
internal sealed class PanelBuilder
{
    private readonly Dictionary<(string Country, string Variable), Dictionary<Period, (double Value, Sheet Sheet, int Row)>> _series = [];

    // Only case is ignored here: the WEO's NGDP_D and NGDPD are different series.
    private readonly Dictionary<string, string> _spelling = new(StringComparer.OrdinalIgnoreCase);

    public int Count { get; private set; }

    /// <summary>What a text column says about each country, such as its income group.</summary>
    public Dictionary<(string Country, string Column), string> Labels { get; } = [];

    /// <summary>Goes before the name of each variable from here on.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>Returns what adds an observation to one series; a reader keeps it from row to row.</summary>
    public Action<Period, double, int> Series(Sheet sheet, string country, string variable)
    {
        variable = Prefix + variable;
        if (!_spelling.TryGetValue(variable, out var name)) _spelling[variable] = name = variable;
        var series = CollectionsMarshal.GetValueRefOrAddDefault(_series, (country, name), out _) ??= [];
        return (period, value, row) =>
        {
            if (double.IsNaN(value)) return;
            if (series.TryAdd(period, (value, sheet, row)))
            {
                Count++;
                return;
            }
            var earlier = series[period];
            if (earlier.Value != value)
                throw sheet.Error(row, Invariant(
                    $"{country} {period} {name} is {value}, but {earlier.Value} in row {earlier.Row + 1}{(ReferenceEquals(earlier.Sheet, sheet) ? "" : " of " + earlier.Sheet.Where)}. Keep one, or give them different names."));
        };
    }

    public Panel Build(string name, IReadOnlyList<string> notes) => new(
        name,
        // Grouping keeps the file's order of variables, even if its first country lacks some.
        _series.GroupBy(series => series.Key.Variable).SelectMany(variable => variable).Where(series => series.Value.Count > 0).Select(series =>
            (series.Key.Country, series.Key.Variable, series.Value.Select(observation => (observation.Key, observation.Value.Value)).ToArray())),
        notes)
    { Labels = Labels };
}
