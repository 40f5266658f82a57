using BenchmarkDotNet.Attributes;

namespace Tft28.Ui.Kernels;

/// <summary>The per-pixel loops, each over a whole frame.</summary>
[MemoryDiagnoser]
public class PixelBenchmarks
{
    private const int Width = 240;
    private const int Height = 320;
    private const int Pixels = Width * Height;

    private readonly uint[] _surface = new uint[Pixels];
    private readonly ushort[] _latest = new ushort[Pixels];
    private readonly ushort[] _shadow = new ushort[Pixels];
    private readonly ushort[] _changed = new ushort[Pixels / PixelKernels.Block];
    private readonly byte[] _coverage = new byte[Pixels];

    public PixelBenchmarks() => new Random(1).NextBytes(_coverage);

    [Benchmark]
    public void Fill() => BlendKernels.Fill(_surface, Width, new(Width, Height), 0xFF101418);

    [Benchmark]
    public void BlendThroughMask() =>
        BlendKernels.Blend(_surface, Width, _coverage, Width, new(Width, Height), 0xFFE8EDF2, 255);

    [Benchmark]
    public void Pack() => PixelKernels.PackRgb565(_surface, _latest);

    [Benchmark]
    public void Sync128() => PixelKernels.Sync<ushort>(_latest, _shadow, _changed, wide: false);

    [Benchmark]
    public void Sync256() => PixelKernels.Sync<ushort>(_latest, _shadow, _changed, wide: true);
}
