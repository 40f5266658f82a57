using static Tft28.Ui.Tests.Input.FakeDevice;

namespace Tft28.Ui.Tests.Input;

/// <summary>Damaged recordings of real use. <see cref="EvdevInputTests"/> has the wholly random events.</summary>
public class EvdevFuzzTests
{
    [Fact]
    public void A_damaged_scan_is_delivered_as_plain_text_or_discarded_with_a_reason()
    {
        var reasons = 0;

        // With Alt let go just before the code, one damaged value makes an Alt code of it.
        Fuzz.Run(2000, [Recording(scanner => scanner.Type(56, 2, 30, 28))], bytes =>
        {
            var system = new FakeEvdev(16);
            var scans = new List<InputEvent>();
            var discards = new List<string>();
            var scanner = system.Plug("scanner");
            using var device = EvdevDevice.Open(system, scanner.Node, () => { });
            var decoder = new ScanDecoder(device, Ms(100), scans.Add, discards.Add);
            Array.ForEach(bytes, scanner.Bytes.Enqueue);
            while (device.TryRead(out var next))
            {
                decoder.Apply(next, TimeSpan.Zero);
            }

            Assert.Equal(Clock.Never, decoder.Settle(Ms(100)));
            Assert.All(scans, scan => Assert.Matches(@"\A[\x00-\x7E]{1,20}\z", scan.Text));
            Assert.All(discards, reason => Assert.Matches("Alt codes|kernel dropped", reason));
            reasons += discards.Count;
            return scans.Count > 0;
        });

        Assert.NotEqual(0, reasons);
    }

    [Fact]
    public void Damaged_touches_are_at_most_two_fingers_and_the_queue_always_drains() =>
        Fuzz.Run(1000, [Recording(Pinch)], bytes =>
        {
            var system = new FakeEvdev(16);
            var samples = new TouchSample[2];
            var isTouched = false;
            var panel = system.Plug("panel").AsMultiTouch();
            var touch = new EvdevTouch(new(), new(240, 320), system);
            touch.Open(() => { });
            Array.ForEach(bytes, panel.Bytes.Enqueue);
            for (var reads = 0; reads == 0 || touch.NeedsPolling; reads++)
            {
                var count = touch.Read(samples);
                Assert.True(count < 2 || samples[0].Id < samples[1].Id);
                Assert.InRange(reads, 0, bytes.Length / 16);
                isTouched |= count > 0;
            }

            Assert.Empty(panel.Bytes);
            return isTouched;
        });

    [Fact]
    public void A_damaged_range_of_an_axis_spans_the_glass_or_is_refused() =>
        Fuzz.Run(
            500,
            [
                [0, 0, 0, 0, 0xFF, 0x0F, 0, 0],
            ],
            bytes =>
            {
                Array.Resize(ref bytes, 8);
                var system = new FakeEvdev();
                var min = BitConverter.ToInt32(bytes, 0);
                var max = BitConverter.ToInt32(bytes, 4);
                system.Plug("panel").AsSingleTouch().WithAxis(0, min, max);
                var touch = new EvdevTouch(new(), new(240, 320), system);
                return Fuzz.Accepts(
                    () =>
                    {
                        touch.Open(() => { });
                        return touch.Calibration;
                    },
                    map => Assert.Equal((0, 239), (map.Apply(new(min, 0)).X, map.Apply(new(max, 0)).X)),
                    (SetupException error) => HandSaved.AssertTidy(error, "panel")
                );
            }
        );

    private static void Pinch(FakeDevice panel)
    {
        panel.Send((Abs, TrackingId, 7), (Abs, SlotX, 10), (Abs, SlotY, 20));
        panel.Send((Abs, Slot, 1), (Abs, TrackingId, 8), (Abs, SlotX, 200));
        panel.Send((Abs, SlotX, 150));
        panel.Send((Abs, TrackingId, -1), (Abs, Slot, 0), (Abs, TrackingId, -1));
    }

    private static byte[] Recording(Action<FakeDevice> use)
    {
        using var device = new FakeEvdev(16).Plug("recorded");
        device.Open(() => { });
        use(device);
        return [.. device.Bytes];
    }
}
