using System.Numerics;
using System.Runtime.CompilerServices;

namespace LongRun.Sampling;

/// <summary>Blackman and Vigna's xoshiro256**. Math.NET has it too, but behind four calls that took a tenth of a panel VAR's sweep.</summary>
internal struct Xoshiro(ulong a, ulong b, ulong c, ulong d)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        var bits = 9 * BitOperations.RotateLeft(5 * b, 7);
        (a, b, c, d) = (a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, BitOperations.RotateLeft(b ^ d, 45));
        return bits;
    }
}
