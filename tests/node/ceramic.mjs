// Ceramic's libraries as Stile's counterpart. Each line of input and output is one JSON object.
//
//     node ceramic.mjs make SEED COUNT    invents permissions, each with a commit under it
//     node ceramic.mjs judge              gives the libraries' verdict on each permission and commit that it is sent

import { createHash, webcrypto } from 'node:crypto'
import { createInterface } from 'node:readline'
import { Cacao, CacaoBlock, SiweMessage, SiwsMessage } from '@didtools/cacao'
import { WebcryptoProvider } from '@didtools/key-webcrypto'
import { getEIP191Verifier } from '@didtools/pkh-ethereum'
import { getSolanaVerifier } from '@didtools/pkh-solana'
import { ed25519 } from '@noble/curves/ed25519'
import { p256 } from '@noble/curves/p256'
import { DIDSession } from 'did-session'
import { DID } from 'dids'
import { Ed25519Provider } from 'key-did-provider-ed25519'
import { getResolver } from 'key-did-resolver'
import { base36 } from 'multiformats/bases/base36'
import { base58btc } from 'multiformats/bases/base58'
import { CID } from 'multiformats/cid'
import { create as multihash } from 'multiformats/hashes/digest'
import { privateKeyToAccount } from 'viem/accounts'

const verifiers = { ...getEIP191Verifier(), ...getSolanaVerifier() }
const spell = (bytes, as) => Buffer.from(bytes).toString(as)
const sha256 = (data) => createHash('sha256').update(data).digest()

function diceFrom(seed) {
  let throws = 0
  const bytes = () => new Uint8Array(sha256(`${seed} ${throws++}`))
  const below = (sides) => Buffer.from(bytes()).readUInt32BE() % sides
  return {
    bytes,
    below,
    maybe: (value) => (below(2) ? value : undefined),
    word: () => base58btc.baseEncode(bytes()).slice(0, 8 + below(12)),
  }
}

async function browserProvider(secret) {
  const point = p256.getPublicKey(secret, false)
  const jwk = { kty: 'EC', crv: 'P-256', x: spell(point.slice(1, 33), 'base64url'), y: spell(point.slice(33), 'base64url') }
  const load = (key, use) => webcrypto.subtle.importKey('jwk', key, { name: 'ECDSA', namedCurve: 'P-256' }, true, [use])
  return new WebcryptoProvider({
    publicKey: await load(jwk, 'verify'),
    privateKey: await load({ ...jwk, d: spell(secret, 'base64url') }, 'sign'),
  })
}

async function ethereumCacao(dice, fields) {
  const wallet = privateKeyToAccount(`0x${spell(dice.bytes(), 'hex')}`)
  const address = dice.below(2) ? wallet.address : wallet.address.toLowerCase()
  const message = new SiweMessage({ ...fields, address, chainId: `${1 + dice.below(200)}` })
  message.signature = await wallet.signMessage({ message: message.signMessage(dice.below(2) === 1) })
  return Cacao.fromSiweMessage(message)
}

function solanaCacao(dice, fields) {
  const secret = dice.bytes()
  const address = base58btc.baseEncode(ed25519.getPublicKey(secret))
  const message = new SiwsMessage({ ...fields, address, chainId: '5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp' })
  message.signature = base58btc.baseEncode(ed25519.sign(message.signMessage(), secret))
  return Cacao.fromSiwsMessage(message)
}

async function make(dice) {
  const seed = dice.bytes()
  const inBrowser = dice.below(2) === 1
  const provider = inBrowser ? await browserProvider(seed) : new Ed25519Provider(seed)
  const app = new DID({ provider, resolver: getResolver() })
  await app.authenticate()
  const genesis = CID.createV1(0x85, multihash(0x12, dice.bytes()))
  const stream = base36.encode(Uint8Array.from([0xce, 0x01, 0x03, ...genesis.bytes]))
  const inHours = (hours) => new Date(Date.now() + hours * 3600e3 + dice.below(1000)).toISOString()
  const fields = {
    domain: `${dice.word()}.example.org${dice.maybe(':8080') ?? ''}`,
    statement: dice.maybe(`${dice.word()} & ${dice.word()}: "yes"`),
    uri: app.id,
    version: '1',
    nonce: dice.word(),
    issuedAt: inHours(-1 - dice.below(1000)),
    expirationTime: dice.maybe(inHours(24 + dice.below(1000))),
    notBefore: dice.maybe(inHours(-1)),
    requestId: dice.maybe(dice.word()),
    resources: [dice.maybe(`https://example.org/${dice.word()}`), dice.maybe('ceramic://*') ?? `ceramic://${stream}`].filter(Boolean),
  }
  const cacao = dice.below(3) ? await ethereumCacao(dice, fields) : solanaCacao(dice, fields)
  const block = await CacaoBlock.fromCacao(cacao)
  const writer = app.withCapability(cacao)
  await writer.authenticate()
  const data = [{ op: 'add', path: `/${dice.word()}`, value: [dice.below(1e9), -0.5, null, 'é'] }]
  const { jws, linkedBlock, cacaoBlock } = await writer.createDagJWS({ id: genesis, prev: genesis, data })
  return {
    json: JSON.stringify(cacao),
    block: spell(block.bytes, 'hex'),
    session: inBrowser ? undefined : new DIDSession({ keySeed: seed, cacao, did: writer }).serialize(),
    cid: block.cid.toString(),
    issuer: cacao.p.iss,
    stream,
    commit: {
      jws: { ...jws, link: jws.link.toString() },
      linkedBlock: spell(linkedBlock, 'base64'),
      cacaoBlock: spell(cacaoBlock, 'base64'),
    },
  }
}

async function judge({ block, commit, issuer, session }) {
  const capability = await Cacao.fromBlockBytes(Buffer.from(block, 'hex'))
  await Cacao.verify(capability, { verifiers })
  const { kid } = await new DID({ resolver: getResolver() }).verifyJWS(commit.jws, { issuer, capability, verifiers })
  return {
    cid: (await CacaoBlock.fromCacao(capability)).cid.toString(),
    signer: kid.split('#')[0],
    session: session && (await DIDSession.fromSession(session)).did.id,
  }
}

const [command, seed, count] = process.argv.slice(2)
if (command === 'make') {
  const dice = diceFrom(seed)
  for (let made = 0; made < Number(count); made++) {
    console.log(JSON.stringify(await make(dice)))
  }
} else if (command === 'judge') {
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(await judge(JSON.parse(line)).catch((error) => ({ error: error.message }))))
  }
} else {
  console.error('usage: ceramic.mjs make SEED COUNT | judge')
  process.exit(2)
}
