namespace LongRun.Supply;

/// <summary>WP 482 [B1-1]: GDPV = (ELEFF × labour)^α × KTV^(1 − α).</summary>
internal static class CobbDouglas
{
    public static double Output(double efficiency, double labour, double capital, double alpha) =>
        Math.Pow(efficiency * labour, alpha) * Math.Pow(capital, 1 - alpha);

    public static double Efficiency(double output, double labour, double capital, double alpha) =>
        Math.Pow(output / Math.Pow(capital, 1 - alpha), 1 / alpha) / labour;
}
