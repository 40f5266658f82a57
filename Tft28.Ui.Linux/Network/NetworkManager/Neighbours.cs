using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Tft28.Ui.Linux;

/// <summary>Asks the kernel whether a fixed address works. None of it needs a privilege.</summary>
internal static class Neighbours
{
    private const int Tries = 20;
    private const int DiscardPort = 9;
    private const int IpLevel = 0;
    private const int UnicastInterfaceOption = 50;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    public static bool HasAddress(string adapter, IPAddress address) =>
        Find(adapter)?.UnicastAddresses.Any(own => own.Address.Equals(address)) ?? false;

    /// <summary>
    /// Whether a host answers ARP within 5 s. Many routers ignore a ping, but none can ignore ARP. An empty datagram
    /// makes the kernel ask.
    /// </summary>
    public static async Task<bool> AnswersAsync(
        string adapter,
        IPAddress host,
        TimeProvider time,
        CancellationToken token
    )
    {
        for (var i = 0; i < Tries; i++)
        {
            SendEmptyDatagram(adapter, host);
            await Task.Delay(Pause, time, token);
            var table = await File.ReadAllLinesAsync("/proc/self/net/arp", token);
            if (table.Any(line => IsAnswer(line, adapter, host)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The columns are the address, the type, the flags, the MAC address, a mask and the adapter.</summary>
    private static bool IsAnswer(string line, string adapter, IPAddress host) =>
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var address, _, not "0x0", _, _, var name]
        && address == host.ToString()
        && name == adapter;

    private static void SendEmptyDatagram(string adapter, IPAddress host)
    {
        try
        {
            // Wi-Fi and Ethernet are often in one subnet, and the route would then choose for us.
            var index = IPAddress.HostToNetworkOrder(Find(adapter)?.GetIPv4Properties().Index ?? 0);
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
            socket.SetRawSocketOption(IpLevel, UnicastInterfaceOption, BitConverter.GetBytes(index));
            socket.SendTo([], new IPEndPoint(host, DiscardPort));
        }
        catch (SocketException)
        {
            // The link has gone, so no answer will come.
        }
    }

    private static IPInterfaceProperties? Find(string adapter) =>
        Array.Find(NetworkInterface.GetAllNetworkInterfaces(), item => item.Name == adapter)?.GetIPProperties();
}
