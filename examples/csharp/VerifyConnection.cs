// Check one connection with HttpClient, on .NET Framework or Mono.
//   mcs -r:System.Net.Http -r:System.Web.Extensions VerifyConnection.cs && mono VerifyConnection.exe [URL]
using System;
using System.Globalization;
using System.Net.Http;
using System.Text;
using System.Threading.Tasks;
using System.Web.Script.Serialization;

class Reply
{
    public bool passes { get; set; }
    public double utilisation { get; set; }
    public string detail { get; set; }
}

static class VerifyConnection
{
    static readonly HttpClient Http = new HttpClient();

    static async Task<Reply> Verify(string url, object connection)
    {
        var json = new JavaScriptSerializer();
        var body = new StringContent(json.Serialize(connection), Encoding.UTF8, "application/json");
        using (var response = await Http.PostAsync(url + "/verify", body))
        {
            var reply = json.Deserialize<Reply>(await response.Content.ReadAsStringAsync());
            // A refusal is neither a pass nor a fail. Its detail names the field and the cure.
            if (!response.IsSuccessStatusCode) throw new ArgumentException(reply.detail);
            return reply;
        }
    }

    static void Main(string[] args)
    {
        var reply = Verify(args.Length > 0 ? args[0] : "http://localhost:8000", new
        {
            product = "gh-110410",
            timber = new { strength_class = "C24" },
            service_class = 1,
            fastener = "nail-4.0x40",
            fastener_count = 12,
            load_cases = new[] { new { name = "wind", duration = "short", uplift_kn = 14.7 } },
        }).GetAwaiter().GetResult();
        Console.WriteLine((reply.passes ? "passes " : "FAILS ") + reply.utilisation.ToString(CultureInfo.InvariantCulture));
    }
}
