namespace LongRun.Fiscal;

/// <summary>A country's people, all in one unit of any size. Missing years are interpolated, and the last value is held.</summary>
/// <param name="Population">POP.</param>
/// <param name="Employment">ETPT: trend employment.</param>
/// <param name="Elderly">Those aged 65 and over.</param>
public sealed record Demography(AnnualSeries Population, AnnualSeries Employment, AnnualSeries Elderly)
{
    /// <summary>The population weighted by the cost of its health care, in any unit. By default, the population.</summary>
    public AnnualSeries? HealthNeed { get; init; }

    /// <summary>The number who need long-term care, in any unit. By default, the elderly.</summary>
    public AnnualSeries? CareNeed { get; init; }

    /// <summary>The rise in employment if everyone retired a year later. By default, four fifths of <see cref="Retiring"/>.</summary>
    public AnnualSeries? LateWorkers { get; init; }

    /// <summary>The fall in pensioners if everyone retired a year later. By default, a twentieth of the elderly.</summary>
    public AnnualSeries? Retiring { get; init; }
}
