package org.signalbench.reports.evidence;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;

/** Signatures with keys as OpenSSL writes them, in PEM or DER. A signature is the bare 64 bytes that OpenSSL reads. */
public final class Ed25519 {
    private static final String ALGORITHM = "Ed25519";
    private static final byte DER_SEQUENCE = 0x30;
    private static final Pattern PEM = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END");
    private static final String MAKE_PRIVATE = "Make one with: openssl genpkey -algorithm ed25519 -out private.pem";
    private static final String MAKE_PUBLIC = "Make it with: openssl pkey -in private.pem -pubout -out public.pem";

    private Ed25519() {}

    public static byte[] sign(byte[] content, InputFile privateKey) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(
                    KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(der(privateKey))));
            signature.update(content);
            return signature.sign();
        } catch (GeneralSecurityException | IllegalArgumentException wrongKey) {
            throw new BadInput(privateKey.at(1), "this is not an Ed25519 private key", MAKE_PRIVATE);
        }
    }

    public static boolean holds(byte[] signed, byte[] content, InputFile publicKey) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(
                    KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(der(publicKey))));
            signature.update(content);
            // Some JDK versions pass over bytes after the 64th.
            return signed.length == 64 && signature.verify(signed);
        } catch (SignatureException malformed) {
            return false;
        } catch (GeneralSecurityException | IllegalArgumentException wrongKey) {
            throw new BadInput(publicKey.at(1), "this is not an Ed25519 public key", MAKE_PUBLIC);
        }
    }

    private static byte[] der(InputFile key) {
        if (key.bytes().length > 0 && key.bytes()[0] == DER_SEQUENCE) {
            return key.bytes();
        }
        Matcher pem = PEM.matcher(key.text());
        if (!pem.find()) {
            throw new IllegalArgumentException("neither PEM nor DER");
        }
        if (pem.group(1).startsWith("ENCRYPTED")) {
            throw new BadInput(
                    key.at(1),
                    "this key has a passphrase",
                    "Sign with OpenSSL, which asks for it: openssl pkeyutl -sign -rawin -inkey KEY"
                            + " -in DIR/SHA256SUMS -out DIR/SHA256SUMS.sig");
        }
        return Base64.getMimeDecoder().decode(pem.group(2).getBytes(StandardCharsets.US_ASCII));
    }
}
