using System.Runtime.CompilerServices;

namespace LongRun.Numerics;

/// <summary>An upper-triangular factor U with no space for its zeros, so that a long run of them stays in cache.</summary>
internal sealed class PackedTriangle(int size)
{
    private readonly double[] _rows = new double[size * (size + 1) / 2];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyFrom(DenseMatrix panel)
    {
        for (int i = 0, at = 0; i < size; at += size - i++) Simd.Copy(panel[i][i..size], _rows.AsSpan(at));
    }

    /// <summary>x = U′⁻¹x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(Span<double> x)
    {
        for (int i = 0, at = 0; i < size; at += size - i++) Simd.AddScaled(x[(i + 1)..size], -(x[i] /= _rows[at]), _rows.AsSpan(at + 1));
    }

    /// <summary>x = U⁻¹x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Span<double> x)
    {
        for (int i = size - 1, at = _rows.Length - 1; i >= 0; at -= size - --i) x[i] = (x[i] - Simd.Dot(x[(i + 1)..size], _rows.AsSpan(at + 1))) / _rows[at];
    }
}
