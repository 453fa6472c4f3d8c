using MathNet.Numerics.Random;

namespace LongRun.Sampling;

/// <summary>One of many independent streams from a seed. Each chain or case has its own, so threads do not affect results.</summary>
internal sealed class RandomStream(int seed, int stream = 0)
{
    private readonly Xoshiro256StarStar _source = new(Mix(seed, stream), threadSafe: false);
    private double _spare = double.NaN;

    public double Uniform() => _source.NextDouble();

    /// <summary>The polar method. Math.NET's throws away the second of each pair, and the samplers use millions.</summary>
    public double Normal()
    {
        var spare = _spare;
        _spare = double.NaN;
        if (!double.IsNaN(spare)) return spare;
        double x, y, radius;
        do
        {
            (x, y) = (2 * _source.NextDouble() - 1, 2 * _source.NextDouble() - 1);
            radius = x * x + y * y;
        }
        while (radius is >= 1 or 0);
        var scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
        _spare = y * scale;
        return x * scale;
    }

    public void Normals(Span<double> values)
    {
        foreach (ref var value in values) value = Normal();
    }

    /// <summary>With a rate of 1, by Marsaglia and Tsang's method, on the normals above.</summary>
    public double Gamma(double shape)
    {
        if (shape < 1) return MathNet.Numerics.Distributions.Gamma.Sample(_source, shape, 1);
        double d = shape - 1.0 / 3, c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Normal(), root = 1 + c * x, v = root * root * root, u = Uniform();
            if (root > 0 && (u < 1 - 0.0331 * x * x * x * x || Math.Log(u) < 0.5 * x * x + d * (1 - v + Math.Log(v)))) return d * v;
        }
    }

    public double ChiSquared(double degrees) => 2 * Gamma(degrees / 2);

    // Neighbouring seeds must not share streams. HashCode would differ from one process to the next.
    private static int Mix(int seed, int stream) =>
        BitConverter.ToInt32(System.Security.Cryptography.SHA256.HashData(BitConverter.GetBytes((long)seed << 32 | (uint)stream)));
}
